local sum = 0
for n in io.stdin:lines("*n") do sum = sum + n end
io.write(sum)
