var i : int;
var j : int;
var last : string;
var is_rising : bool := 0 = 0;
for i in 1..100000 do
  var line : string;
  for j in 1..30 do
    last := line;
    line := line + "ab";
    is_rising := is_rising & (last < line);
  end for;
end for;
assert (is_rising);
print last;
