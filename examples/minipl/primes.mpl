/* The primes below 60.

   Mini-PL has no 'if', but a loop from 1 to 0 runs no round and one from 1 to 1 runs one.
   So a number that is 0 or 1 can decide whether something happens. */

var n : int;
var d : int;
var once : int;

for n in 2..60 do
  var prime : int := 1;
  for d in 2..(n / 2) do
    var rest : int := n - ((n / d) * d);
    for once in rest..0 do  // Runs only if nothing is left over.
      prime := 0;
    end for;
  end for;
  for once in 1..prime do
    print n;
    print " ";
  end for;
end for;
print "\n";
