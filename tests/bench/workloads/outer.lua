local total = 0
local function outer()
  local a = 0
  local function middle()
    local b = 0
    local function inner() total = total + a - b end
    while b < 100 do inner(); b = b + 1 end
  end
  while a < 100 do middle(); a = a + 1 end
  total = total + 1
end
for _ = 1, 800 do outer() end
io.write(total)
