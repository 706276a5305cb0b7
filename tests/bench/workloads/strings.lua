local last, is_rising = "", true
for _ = 1, 100000 do
  local line = ""
  for _ = 1, 30 do
    last = line
    line = line .. "ab"
    is_rising = is_rising and last < line
  end
end
assert(is_rising)
io.write(last)
