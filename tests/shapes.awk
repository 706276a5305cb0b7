# Usage: awk -v shape=NAME -v n=SIZE -f shapes.awk
# Writes a program that is large in one way. It prints SIZE, or in Minila leaves that in v(0).
# With no shape, it lists them all, each with the size that Quintet promises to handle.

function repeat(text, count) {
  while (count-- > 0)
    printf "%s", text
}

function numbered(format, count, i) {
  for (i = 0; i < count; i++)
    printf format, i
}

function is(name, size) {
  if (shape == "")
    print name, size
  return shape == name
}

BEGIN {
  if (is("statements.mpl", 200000)) {
    print "var x : int;"; repeat("x := x + 1;\n", n); print "print x;"
  }
  if (is("statements.msq", 200000)) {
    print "let var x ~ Integer in begin x ~ 0;"; repeat("x ~ x + 1;\n", n); print "putint(x) end"
  }
  if (is("statements.mpy", 200000)) {
    print "int32 x"; repeat("x = x + 1\n", n); print "print(x)"
  }
  if (is("statements.spl", 200000)) {
    print "begin var x;"; repeat("x := x + 1;\n", n); print "print x end."
  }
  if (is("statements.minila", 200000)) {
    print "v(0) := 0 ;"; repeat("v(0) := v(0) ++ 1 ;\n", n)
  }
  if (is("variables.mpl", 200000)) {
    numbered("var x%d : int := 1;\n", n); print "print x0 * " n ";"
  }
  if (is("variables.msq", 200000)) {
    print "let"; numbered("var x%d ~ Integer;\n", n); print "const c ~ 1 in begin"
    numbered("? c > 0 => x%d ~ c;\n", n); print "putint(x0 * " n ") end"
  }
  if (is("variables.spl", 200000)) {
    print "begin var"; numbered("x%d,\n", n); print "y; print x0 + " n " end."
  }
  if (is("variables.minila", 200000)) {
    numbered("v(%d) := " n " ;\n", n)
  }
  if (is("functions.mpy", 200000)) {
    numbered("def f%d() -> int32:\n  return " n "\n", n); print "print(f0())"
  }
  if (is("elements.mpy", 200000)) {
    printf "int32[%d] a = {", n; numbered("%d, ", n - 1); print n "}\nprint(a[" n - 1 "])"
  }
  if (is("operands.msq", 200000)) {
    printf "let var x ~ Integer in begin x ~ 1; putint(0"; repeat(" + x", n); print ") end"
  }
  if (is("operands.mpy", 200000)) {
    printf "int32 x = 1\nprint(0"; repeat(" + x", n); print ")"
  }
  if (is("constants.mpy", 200000)) {
    printf "print(0"; repeat(" + 1", n); print ")"
  }
  if (is("conditions.mpy", 200000)) {
    printf "int32 x\nif True"; repeat(" and x < 1", n); print ":\n  print(" n ")"
  }
  if (is("operands.spl", 200000)) {
    printf "begin print 0"; repeat(" + 1", n); print " end."
  }
  if (is("operands.minila", 200000)) {
    printf "v(0) := 0"; repeat(" ++ 1", n); print " ;"
  }
  if (is("elifs.mpy", 20000)) {
    print "int32 x = " n "\nif x < 0:\n  x = 0"; numbered("elif x == %d:\n  x = 0\n", n)
    print "else:\n  print(x)"
  }
  if (is("string.mpl", 8000000)) {
    printf "var s : string := \""; repeat("0123456789", n / 10); print "\"; print " n ";"
  }
  if (is("comments.mpl", 200000)) {
    repeat("/* ", n); repeat("*/ ", n); print "print " n ";"
  }
  if (is("brackets.spl", 4900)) {
    printf "begin print "; repeat("(1 + ", n); printf "0"; repeat(")", n); print " end."
  }
  if (is("blocks.spl", 4900)) {
    print "begin var x;"; repeat("begin x := x + 1;\n", n); print "print x"; repeat("end\n", n)
    print "end."
  }
  if (is("procedures.spl", 4900)) {
    print "begin var x;"; repeat("proc p begin\n", n); print "x := 1"
    repeat("end; x := x + 1; call p; x := " n "\n", n); print "; print x end."
  }
  if (is("blocks.minila", 4900)) {
    print "v(0) := 0 ;"; repeat("if 1 then v(0) := v(0) ++ 1 ;\n", n); repeat("else estm fi\n", n)
  }
  if (is("loops.msq", 2000)) {
    print "begin"; repeat("loop while (false)\n", n); repeat("repeat\n", n)
    print "; putint(" n ") end"
  }
  if (is("recursion.mpy", 1000000)) {
    print "def depth(int32 n) -> int32:\n  return 0 if n == 0 else 1 + depth(n - 1)"
    print "print(depth(" n "))"
  }
  if (is("recursion.spl", 1000000)) {
    print "begin var n; proc p begin if n < " n " then n := n + 1; call p end end;"
    print "call p; print n end."
  }
  if (is("appending.mpl", 1000000)) {
    print "var s : string; var i : int;"
    print "for i in 1.." n " do s := s + \"x\"; end for; print i - 1;"
  }
}
