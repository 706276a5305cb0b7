local n, a, product = 300, {}, {}
for i = 1, n do
  a[i], product[i] = {}, {}
  for j = 1, n do a[i][j] = i - j end
end
for i = 1, n do
  local row = a[i]
  for j = 1, n do
    local sum = 0
    for k = 1, n do sum = sum + row[k] * a[k][j] end
    product[i][j] = sum
  end
end
print(product[n][1])
