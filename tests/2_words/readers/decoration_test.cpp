#include "readers/rule_decoration.hpp"
#include "support/environment.hpp"

namespace morphic::test {

TEST(Decoration, MarkupAndCommentsGoAndAllElseStays) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {R"($\mathtt{0}\mapsto{\tt 01}$)", "0→01"},
      {R"(\bar a\to a_{1}b^{\prime} % remark)", "a\u0304→ a_1b' "},
      {R"(0\to 0^21)", "0→ 0^{2}1"},
      {"a->a²³b # remark", "a->a^{23}b "},
      {"0 7→ 01, 1 7→ 0", "0 → 01, 1 → 0"},
      {"0-&gt;0#1", "0->0#1"},
      {R"(0\to\mine{1})", R"(0→\mine{1})"}};
  for (const auto& [pasted, plain] : cases) EXPECT_EQ(notation::PlainText(pasted).text(), plain) << pasted;
}

TEST(Decoration, MessagesPointIntoThePastedText) {
  const notation::PlainText plain("% title\n\\mathtt{0}\\mapsto\\mathtt{0?}");
  EXPECT_TRUE(contains(plain.place(plain.text().find('?'), "here"), "line 2, column 27"));
}

}  // namespace morphic::test
