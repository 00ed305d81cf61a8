#include "core/format.hpp"
#include "support/brute_force.hpp"
#include "support/environment.hpp"
#include "support/proving.hpp"

namespace morphic::test {

using Kind = ProofResult::Kind;

TEST(Prover, ShowsCounterexamplesWitnessesAndSolutionsInDecimal) {
  Session session;
  for (const std::string system : {"?msd_2 ", "?lsd_3 ", "?msd_fib ", "?lsd_kim "}) {
    EXPECT_EQ(session.eval(system + "An n<1000 | n=1001").detail, "n=1000");
    EXPECT_EQ(session.eval(system + "Ey,x 3*x+2*y=101 & y>1").detail, "y=4, x=31");
    EXPECT_EQ(session.eval(system + "~Ex x>5").detail, "x=6");
    EXPECT_EQ(session.eval(system + "Ek n=7*k+3").detail, "n = 3, 10, 17, 24, 31, 38, 45, 52, ...");
    EXPECT_EQ(session.eval(system + "x=100000000000000000000 & y=2").detail,
              "(x,y) = (100000000000000000000,2)");
  }
}

TEST(Prover, FollowsWalnutsGroupingAndPartialSubtraction) {
  Session session;
  for (const char* sentence :
       {"~(1=0 => 1=0 => 1=0)", "~(1=1 | 1=0 & 1=0)", "An ~n=n+1", "An n-1+1=n <=> n>0", "An n+1-1=n",
        "1-2<0", "~(T[0]=@1)", "An T[n-1]!=@0 => n>0", "Ex x=1-2+3 & x=2", "An T[n]-1<0 <=> T[n]=0",
        "An (T[n<5]=@1) <=> (n<5 & T[n]=@1)", "Ex x=1 & Ex x=2"}) {
    EXPECT_TRUE(session.holds(sentence)) << sentence;
  }
}

TEST(Prover, IsRightWhereWalnutIsSilentlyWrong) {
  Session session;
  EXPECT_EQ(session.eval("Ix x<y").detail, "none");
  EXPECT_EQ(session.eval("Ix y<3 & x>y").detail, "y = 0, 1, 2");
  EXPECT_EQ(session.eval("0*(x-3)=0 & x<5").detail, "x = 3, 4");
  EXPECT_TRUE(session.holds("50000*50000=2500000000"));
  EXPECT_EQ(session.last("reg r msd_fib \"0*11\"; eval e \"?msd_fib Ex $r(x)\";").kind, Kind::false_sentence);
  EXPECT_EQ(session.last("reg r lsd_2 \"1\"; eval e \"?lsd_2 $r(x) & y=3\";").detail, "(x,y) = (1,3)");
  EXPECT_EQ(session.last("morphism m \"0->01 1->0\"; promote W m; eval e \"Ex W[3]=x\";").kind,
            Kind::false_sentence);
  EXPECT_EQ(session.eval("x=1\n0").kind, Kind::error);
}

TEST(Prover, RefusesToPromoteAWordThatLeadingZerosChange) {
  for (const std::string rules : {"0->10 1->01", "0->11 1->10", "0->1 1->01"}) {
    EXPECT_TRUE(contains(Session().last("morphism m \"" + rules + "\"; promote W m;").detail,
                         "the image of 0 does not start with 0"));
  }
}

TEST(Prover, AWordThatLeadingZerosChangeRunsWithAWarning) {
  const Scratch scratch;
  scratch.write("W.txt", "msd_2\n0 0\n0 -> 1\n1 -> 0\n1 1\n0 -> 0\n1 -> 1\n");  // the parity of the zeros
  Session session({scratch.path()});
  EXPECT_TRUE(session.holds("W[1]=@0") && session.holds("W[1]=@1"));
  EXPECT_TRUE(contains(session.warnings, "no function of a number"));
}

TEST(Prover, WarnsWhereAScriptProbablyMeansSomethingElse) {
  const auto warnings_of = [](const std::string& formula) {
    Session session;
    EXPECT_NE(session.eval(formula).kind, Kind::error);
    return session.warnings;
  };
  EXPECT_TRUE(contains(warnings_of("x=1 | x=2 & x=3"), "script:1:20: `a | b & c`"));
  EXPECT_TRUE(contains(warnings_of("F[n+1]=@1"), "the word F reads it in msd_fib"));
  EXPECT_TRUE(contains(warnings_of("An (n>3 & n<2) => T[n]=@1"), "nothing satisfies the hypothesis"));
  EXPECT_TRUE(contains(warnings_of("x=1 & ?lsd_2 y=2"), "mixes msd and lsd"));
  EXPECT_EQ(warnings_of("?msd_fib An (n=1 | n=2) & n>0 => F[n+1]=@0"), "");
}

TEST(Prover, ErrorsGiveTheirPlaceAndLeaveTheScriptRunning) {
  const auto results = Session().prover.run(
      "# a comment: with \"marks\";\ndef a \"x=1\": remark\ndef b \"x=1 &\n   (y=2\";\neval c \"Ex "
      "$b(x)\"::\n"
      "def d \"x=1;\neval e \"Ex $a(x)\"; eval f \"1=2\"\nsplit S T [*];\neval g \"?msd_neg_1 x=1\";\nevl h "
      "\"1=1\";");
  ASSERT_EQ(results.size(), 9U);
  EXPECT_TRUE(contains(results[1].detail, "script:4:4: this bracket is never closed"));
  EXPECT_TRUE(contains(results[2].detail, "its definition failed"));
  EXPECT_TRUE(contains(results[3].detail, "closing quote is missing"));
  EXPECT_EQ(results[4].kind, Kind::true_sentence);
  EXPECT_EQ(results[5].kind, Kind::false_sentence);
  EXPECT_TRUE(contains(results[6].detail, "takes [+] or [-]"));
  EXPECT_TRUE(contains(results[7].detail, "a base is 2 or more"));
  EXPECT_TRUE(contains(results[8].detail, "did you mean 'eval'"));
}

TEST(Prover, MistakesInFormulasAreNamed) {
  const std::vector<std::pair<std::string, std::string>> cases{{"x<y<z", "x<y & y<z"},
                                                               {"2y=x", "2*x"},
                                                               {"x*y=1", "cannot be multiplied"},
                                                               {"6/y=1", "must be a constant"},
                                                               {"x/0=1", "divides by zero"},
                                                               {"x=1-2", "negative"},
                                                               {"Ey x=1", "does not occur"},
                                                               {"x+1", "statement is needed"},
                                                               {"$nope(x)", "no automaton 'nope'"},
                                                               {"T[x][y]=@1", "takes 1 argument"},
                                                               {"x=1 & ?msd_3 x=2", "other digits"},
                                                               {"?msd_fob x=1", "did you mean 'msd_fib'"},
                                                               {"#m(x)", "no macro"}};
  for (const auto& [formula, message] : cases)
    EXPECT_TRUE(contains(Session().eval(formula).detail, message)) << formula;
}

TEST(Prover, TakesWalnutsOptionsOnAnyLineAndADefinitionWithoutAName) {
  for (const char* lead :
       {"def", "[earlyExistTermination] eval a", "[strategy 1 BRZ]\n# why\n[ export * BA ]\neval a",
        "eval b \"1=0\"; [strategy * CCL] eval a", "eval b \"1=0\"; [Lemma 2]\neval a"}) {
    const auto results = Session().prover.run(std::string(lead) + " \"Ex x=1\"::");
    EXPECT_EQ(results.back().kind, ProofResult::Kind::true_sentence) << lead;
    EXPECT_EQ(std::ranges::count(results, ProofResult::Kind::error, &ProofResult::kind), 0) << lead;
  }
  EXPECT_TRUE(contains(Session().last("[strategy 1 BRZ]\n").detail, "needs a command"));
  EXPECT_TRUE(contains(Session().last("[fast] eval a \"1=1\";").detail, "'fast' is no option"));
}

TEST(Prover, ReadsSystemsLettersAndMacrosAsWalnutSpellsThem) {
  Session session;
  EXPECT_TRUE(session.holds("?msdfib F[4]=@1 & F[5]=@0"));
  EXPECT_EQ(session.eval("?lsdfib x=4").walnut_file(), session.eval("?lsd_fib x=4").walnut_file());
  EXPECT_TRUE(session.holds("T[1]=@+1 & T[3]=@ + 0"));
  session.prover.run("macro also \"& %0=2\";");
  EXPECT_EQ(session.eval("Ex x=1 #also (x)").kind, ProofResult::Kind::false_sentence);
  EXPECT_TRUE(session.holds("Ex x=1 #remark (x)"));
}

TEST(Prover, ReadsSignsAndSpacesInFilesAsWalnutDoes) {
  const Scratch scratch;
  scratch.write("W.txt", "msd_2\n0 + 1\n0 -> 0\n+ 1 -> 1\n1 - 1\n0 -> 1\n1 -> 0\n");
  scratch.write("tight.txt", "{-1,1} {-1,1}\n0 0\n- 1-1 -> 1\n1 1\n** -> 1\n");
  scratch.write("split.txt", "{0, 1 2}\n0 1\n");
  Session session({scratch.path()});
  EXPECT_TRUE(session.holds("An W[n]=@-1 <=> T[n]=@1"));
  EXPECT_EQ(session.last("union a tight tight;").walnut_file(),
            session.last("reg b {-1,1} {-1,1} \"[-1,-1].*\";").walnut_file());
  EXPECT_TRUE(contains(session.eval("$split(x)").detail, "expected a digit here, not '1 2'"));
  EXPECT_TRUE(session.last("morphism h \"0->0[+1] 1->10\"; promote H h; eval a \"An H[n]=T[n]\";").kind ==
              ProofResult::Kind::true_sentence);
}

TEST(Prover, ARegexHasSignsForAllStringsAndForNone) {
  const auto automaton = [](const std::string& regex) {
    return Session().last("reg r msd_13 \"" + regex + "\";").walnut_file();
  };
  EXPECT_EQ(automaton("@1@"), automaton(".*1.*"));
  EXPECT_EQ(automaton("#"), automaton("0&1"));
  EXPECT_EQ(automaton("1|0#|#*"), automaton("1?"));
  EXPECT_EQ(automaton("[1 2]"), automaton("1|2"));
  EXPECT_EQ(automaton("[ + 12 ]"), automaton("[12]"));
}

TEST(Prover, KnowsPaperfoldingPeriodDoublingAndThePisotSystem) {
  Session session;
  EXPECT_TRUE(session.holds("An P[4*n]=@0 & P[4*n+2]=@1 & P[2*n+1]=P[n]"));
  EXPECT_TRUE(session.holds("An PD[n]=@1 <=> T[n]!=T[n+1]"));
  session.last("reg place msd_pisot4 \"0*10*\";");
  EXPECT_TRUE(session.holds("?msd_pisot4 An n<37 => ($place(n) <=> n=1|n=2|n=4|n=7|n=12|n=21)"));
  session.last("def P \"n=1\"; minimize Q P;");
  EXPECT_TRUE(contains(session.warnings, "write $P for the predicate"));
}

TEST(Prover, RefusesInputPastItsLimits) {
  std::string wide = "v=0";
  std::string chain = "x=0";
  for (int i = 0; i < 30; ++i) wide += " & v" + std::to_string(i) + "=0";
  for (int i = 0; i < 5000; ++i) chain += "&x=0";
  for (const std::string& formula : {std::string(50'000, '(') + "x=1", std::string(50'000, '~') + "x=1", wide,
                                     chain, std::string("?msd_5000 x=1")}) {
    EXPECT_EQ(Session().eval(formula).kind, Kind::limit_reached) << formula.substr(0, 20);
  }
  EXPECT_EQ(Session().last("macro m \"#m(%0)\"; eval e \"#m(x)\";").kind, Kind::limit_reached);
}

TEST(Prover, ABlowUpNamesItsSubformulaAndKeepsEarlierResults) {
  Session session({}, Budget({.memory = 20'000'000}));
  const auto results =
      session.prover.run("def small \"x<3\"; def big \"y=1 & x=1000003*z\"; eval after \"Ex $small(x)\";");
  EXPECT_EQ(results.at(1).kind, Kind::limit_reached);
  EXPECT_TRUE(contains(results[1].detail, "in the subformula 'x=1000003*z'"));
  EXPECT_EQ(results.at(2).kind, Kind::true_sentence);
}

TEST(Prover, LoadsScriptsButNotEndlessly) {
  const Scratch scratch;
  scratch.write("Command Files/inner.txt", "def one \"x=1\";\r\n");
  scratch.write("Command Files/loop.txt", "load loop.txt;");
  Session session({scratch.path()});
  EXPECT_EQ(session.last("load inner.txt; eval e \"$one(1)\";").kind, Kind::true_sentence);
  EXPECT_EQ(session.last("load loop.txt;").kind, Kind::limit_reached);
}

TEST(Prover, BoundedQuantifiersOfAnyShapeAgreeWithFactorEquality) {
  Session session;
  EXPECT_EQ(session.last("def fe \"?msd_trib At t<n => TR[i+t]=TR[j+t]\";").states, 26U);
  EXPECT_TRUE(session.holds("?msd_trib Ai,j,n $fe(i,j,n+1) <=> At t<=n => TR[i+t]=TR[j+t]"));
  EXPECT_TRUE(session.holds("?msd_trib Ai,j,n $fe(i,j,(n+1)/2) <=> At 2*t<n => TR[i+t]=TR[j+t]"));
}

TEST(Prover, AdvisesASystemOnlyWhereThatWouldHelp) {
  const auto messages = [](const std::string& formula) {
    Session session;
    session.last(R"(morphism m "0->01 1->0"; promote W m; morphism c "0->010 1->111"; promote C c;)");
    const std::string detail = session.eval(formula).detail;
    return session.warnings + detail;
  };
  for (const char* formula : {"?msd_fib W[n+1]=@1", "?msd_fib W[n]=@1 & n>2", "?msd_fib W[n]=F[n]",
                              "?msd_fib C[n]=@1 & n>2", "T[n]=F[n]"}) {
    EXPECT_TRUE(contains(messages(formula), "Keep it to one system")) << formula;
    EXPECT_FALSE(contains(messages(formula), "Start the formula")) << formula;
  }
  EXPECT_TRUE(contains(messages("F[n+1]=@1"), "such as ?msd_fib"));
  for (const char* formula : {"n>2 & C[n]=@1", "C[n]=@1 & n>2"})
    EXPECT_TRUE(contains(messages(formula), "such as ?msd_3")) << formula;
}

TEST(Prover, AHelperPredicateGivesWhatItsTextDoes) {
  Session session;
  session.prover.run(R"(def in "?msd_trib i<=u & u<i+n & u+j=v+i"; def at "?msd_trib Et t<n & u=i+t & v=j+t";
                        def odd "?msd_trib t<n & TR[i+t]!=TR[j+t]"; def same "?msd_trib TR[u]=TR[v]";)");
  const auto file_of = [&](const std::string& formula) {
    return session.eval("?msd_trib " + formula).walnut_file();
  };
  const std::string written_out = file_of("At t<n => TR[i+t]=TR[j+t]");
  for (const char* formula :
       {"~Eu,v $in(i,j,n,u,v) & TR[u]!=TR[v]", "Au,v $at(i,j,n,u,v) => $same(u,v)", "~Et $odd(i,j,n,t)"})
    EXPECT_EQ(file_of(formula), written_out) << formula;
  // A subtraction that fails in an argument makes the call false.
  EXPECT_EQ(file_of("Et $odd(i-2,i+1,n-3,t)"), file_of("i>=2 & n>=3 & Et t+3<n & TR[i+t-2]!=TR[i+t+1]"));
  session.prover.run(R"(reg odd msd_trib msd_trib msd_trib msd_trib "[0,0,0,0]*";)");
  EXPECT_EQ(file_of("Et $odd(i,j,n,t)"), file_of("i=0 & j=0 & n=0"));
}

TEST(Prover, AQuantifierGivesTheSameWithinAConjunctionAsAlone) {
  Session session;
  session.prover.run(
      R"w(def same "At t<n => RS[i+t]=RS[j+t]"; def first "$same(i,j,n) & Ak k<j => ~$same(i,k,n)";
      def shifted "$first(i+1,j,n)"; def meet "Ez $shifted(i,z,n) & $shifted(j,z,n)";)w");
  for (const std::string sign : {"", "~"}) {
    EXPECT_EQ(
        session.eval("$same(i,j,n-1) & " + sign + "(Ez $shifted(i,z,n) & $shifted(j,z,n))").walnut_file(),
        session.eval("$same(i,j,n-1) & " + sign + "$meet(i,j,n)").walnut_file());
  }
}

TEST(Prover, ASmallWitnessNeedsNoLargeAutomaton) {
  const MorphicWord word = parse_word("0->01,1->02,2->03,3->0");
  const Word letters = naive_prefix(word, 100);
  const std::string square = fmt::format("i={}, n=1", std::ranges::adjacent_find(letters) - letters.begin());
  Session session({}, Budget({.memory = 20'000'000}));
  session.prover.define_word("W", word);
  const ProofResult some = session.eval("?msd_W Ei,n n=1 & At t<n => W[i+t]=W[i+n+t]");
  EXPECT_EQ(some.kind, ProofResult::Kind::true_sentence);
  EXPECT_EQ(some.detail, square);
  EXPECT_EQ(session.eval("?msd_W Ai,n n>0 => Et t<n & W[i+t]!=W[i+n+t]").kind,
            ProofResult::Kind::false_sentence);
}

TEST(Prover, SmallCasesDoNotTakeAHelpersSignedVariableForANaturalOne) {
  Session session;
  session.prover.run(R"w(def h "?msd_trib Ez x=3 & (?msd_neg_2 z<0)";)w");
  EXPECT_TRUE(session.holds("?msd_trib Ex $h(x) & Ei,j,n Ak (k>=i & k<i+n) => TR[k]=TR[j+k-i+1]"));
}

}  // namespace morphic::test
