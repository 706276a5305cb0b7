local write = io.write
for n = 0, 1499999 do write(n * 37, " ", n, "\n") end
