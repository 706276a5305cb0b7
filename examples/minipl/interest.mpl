// What savings grow to. It reads a name, a sum and a number of years.

var name : string;
var cents : int;
var years : int;
print "Your name, your savings and how many years? ";
read name;
read cents;
read years;
assert (0 < years);

cents := cents * 100;
var year : int;
for year in 1..years do
  cents := cents + ((cents * 5) / 100);
end for;

print ("\nAt 5%, " + name) + " will have ";
print cents / 100;
print ".\n";
