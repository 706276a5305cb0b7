local limit, crossed, count = 5000000, {}, 0
for n = 1, limit do crossed[n] = false end
for n = 2, limit do
  if not crossed[n] then
    count = count + 1
    for multiple = 2 * n, limit, n do crossed[multiple] = true end
  end
end
print(count)
