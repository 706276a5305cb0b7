var sum : int;
var i : int;
var j : int;
for i in 1..4000 do
  for j in 1..4000 do
    sum := (sum + (i * j)) - (j * (i - 3));
  end for;
end for;
print sum;
