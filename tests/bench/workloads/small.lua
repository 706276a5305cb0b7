local count, a, b, rest = 0, 0, 0, 0
for i = 1, 1200 do
  for j = 1, 1200 do
    a, b = i, j
    while b > 0 do
      rest = a % b
      a, b = b, rest
    end
    if a == 1 then count = count + 1 end
  end
end
local result = "empty"
for i, value in ipairs({ rest, b, a, 1201, 1201, count }) do
  result = string.format("((< v(%d) , %d >) | %s)", 6 - i, value, result)
end
print(result)
