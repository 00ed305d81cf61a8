// Some stock phrases of definitions stand for a simpler form, and others are answered with advice.
#pragma once

#include <string_view>

namespace morphic::expression {

struct Wording {
  std::string_view phrase;  ///< It is a pattern for Tokens::take_phrase.
  std::string_view answer;
};

/// Each phrase is read as its answer. The first that fits is taken.
constexpr Wording synonyms[]{{"start/starts/starting/begin/begins/beginning with/at/from", "with"},
                             {"with? the? initial condition/conditions/term/terms/value/values :?", "with"},
                             {"given that?", "with"},
                             {"subsequently/afterwards", "thereafter"},
                             {"after that", "thereafter"},
                             {"from then on", "thereafter"},
                             {"in all? other cases", "otherwise"},
                             {"for all/every/each/any? positive integer/integers? n", "for n >= 1"},
                             {"for all/every/each/any? nonnegative integer/integers? n", "for n >= 0"},
                             {"is taken/defined to be", "="},
                             {"equals", "="},
                             {"plus", "+"},
                             {"minus", "-"},
                             {"times", "*"},
                             {"is? not congruent to", "!="},
                             {"is? congruent to", "="},
                             {"is greater/larger than or equal to", ">="},
                             {"is less/smaller than or equal to", "<="},
                             {"is greater/larger than", ">"},
                             {"is less/smaller than", "<"},
                             {"is at least", ">="},
                             {"is at most", "<="},
                             {"is positive", "> 0"},
                             {"is negative", "< 0"},
                             {"is nonnegative", ">= 0"},
                             {"is zero", "= 0"},
                             {"is nonzero", "!= 0"},
                             {"missing/absent from the/this sequence", "not in the sequence"}};

constexpr std::string_view no_such_function =
    "No such function can be expressed; a definition may use sums, constant multiples, floor, ceiling, "
    "mod, min, max, abs and (-1)^x";

/// Each phrase cannot be read, and its answer shows the nearest form that can. The first that fits is taken.
constexpr Wording advice[]{
    {"if and only if", "Give cases, as in: a(n) = 1 if n is even, otherwise 0"},
    {"iff/unless", "Give cases, as in: a(n) = 1 if n is even, otherwise 0"},
    {"if this/that/it/positive/nonnegative", "Repeat the value, as in: a(n-1) - n if a(n-1) - n > 0"},
    {"this/that number/value", "Repeat the value, as in: a(n-1) - n if a(n-1) - n > 0"},
    {"complement/complementary", "Define the complement, as in: b(n) = mex{0, a(k), b(k) : k < n}"},
    {"of the form", "For n = 3k+1 write n = 1 (mod 3), or a(3k+1) on the left"},
    {"same/opposite parity", "Write x = y (mod 2), or x != y (mod 2)"},
    {"round/nearest", "For the nearest integer write floor(x + 1/2)"},
    {"sign/sgn/signum (/[", "For the sign of x write max(-1, min(x, 1))"},
    {"sum/sums/total", "Give a running sum a rule of its own, as in: s(0) = a(0); s(n) = s(n-1) + a(n)"},
    {"number of", "Give a count a rule of its own, as in: c(0) = 0; c(n) = c(n-1) + if(a(n) = 1, 1, 0)"},
    {"xor", "For bits x and y write (x + y) mod 2"},
    {"gcd/coprime", "With a constant, write divisibility out, as in: n is not divisible by 2 or 3"},
    {"prime/primes/composite/sqrt/log/binomial/product/lcm/sigma/phi/digits", no_such_function},
    {"largest/greatest", "A search goes upwards, as in: the least positive integer x such that 2x > n"},
    {"increasing/monotonic/lexicographically/earliest",
     "State the greedy rule, as in: a(n) = the least integer x > a(n-1) such that x is odd"},
    {"...", "Write every term out; dots are read in a(1) = ... = a(4) = 1 and in {a(1), ..., a(n-1)}"},
    {"except", "Put the exception first, as in: a(n) = 1 if n = 5, otherwise n"},
    {"( mod/modulo", "For a remainder write (x + y) mod 3"},
    {"|", "For |x| write abs(x)"},
    {"[", "For [x] write floor(x)"},
    {"-", "Put a negative factor or summand in parentheses, as in 2*(-a(n-1))"}};

}  // namespace morphic::expression
