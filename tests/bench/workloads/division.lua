local most, primes = 0, 0
for start = 1, 99999 do
  local n, steps = start, 0
  while n ~= 1 do
    if n % 2 == 0 then n = n // 2 else n = 3 * n + 1 end
    steps = steps + 1
  end
  if steps > most then most = steps end
  local d = 2
  while d * d <= start do
    if start % d == 0 then d = start end
    d = d + 1
    if d > start then primes = primes - 1; d = 1000 end
  end
  primes = primes + 1
end
io.write(most * 100000 + primes)
