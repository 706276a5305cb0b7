# Usage: awk -f pages.awk -v to=PREFIX PAGE.md
# Takes a page apart for tests/cli/docs.sh, into files whose names begin with PREFIX:
#   .sh            runs the commands of its "console" blocks, and those in "<!-- unseen: ... -->"
#   .shown         those blocks as they stand, which is what that script should print
#   .LINE.excerpt  each block marked "file=PATH": PATH, and then the block
#   .links         the target of each link
#   .anchors       the anchor of each heading

function quoted(text) {
  gsub(/'/, "'\\''", text)
  return "'" text "'"
}

BEGIN {
  script = to ".sh"
  printf "" >script
  printf "" >(to ".shown")
  printf "" >(to ".links")
}

/^```/ {
  close(excerpt)
  block = block != "" ? "" : $0 == "```console" ? "console" : /file=/ ? "excerpt" : "other"
  if (block == "excerpt") {
    excerpt = to "." NR ".excerpt"
    print substr($0, index($0, "file=") + 5) >excerpt
  }
  next
}

block == "excerpt" { print >excerpt }
block == "console" { print >(to ".shown") }
block == "console" && /^\$ / {
  print "printf '%s\\n' " quoted($0) "; (exit \"${status:-0}\")" >script
  print "{ " substr($0, 3) "\n} >\"$printed\" 2>&1; status=$?; awk 1 \"$printed\"" >script
}
block != "" { next }

/^<!-- unseen: .* -->$/ { print substr($0, 14, length($0) - 17) >script }

/^#+ / {
  anchor = tolower($0)
  sub(/^#+ /, "", anchor)
  gsub(/[^a-z0-9 _-]/, "", anchor)
  gsub(/ /, "-", anchor)
  print anchor >(to ".anchors")
}

{
  for (rest = $0; match(rest, /\]\([^) ]+\)/); rest = substr(rest, RSTART + RLENGTH))
    print substr(rest, RSTART + 2, RLENGTH - 3) >(to ".links")
}
