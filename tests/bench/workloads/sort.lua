local size, a = 5000, {}
for i = 1, size do a[i] = (i - 1) * 7919 % 10007 end

local function swap(i, j) a[i], a[j] = a[j], a[i] end

for i = 2, size do
  local j = i
  while j > 1 and a[j - 1] > a[j] do
    swap(j - 1, j)
    j = j - 1
  end
end
print(a[size // 2 + 1])
