local sum = 0
for i = 1, 4000 do
  for j = 1, 4000 do
    sum = sum + i * j - j * (i - 3)
  end
end
io.write(sum)
