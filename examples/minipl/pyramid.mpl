// Strings can be joined, and a loop's bounds are any expressions.

var height : int := 5;
var bricks : string := "#";
var row : int;
var column : int;

for row in 1..height do
  for column in row..(height - 1) do
    print " ";
  end for;
  print bricks + "\n";
  bricks := bricks + "##";
end for;
