#include "verify/bench/compiler.hpp"

#include "helpers/expect.hpp"
#include "verify/bench/architectures.hpp"

namespace hexcone::tests {
namespace {

using namespace bench;
using testing::ThrowsMessage;

platform::Launch script(const std::string& text) { return {{"bash", "-c", text}, {}}; }

TEST(Compiler, ThatIsMissingIsNamed) {
  EXPECT_THAT(
      [] {
        Compiler({{"no-such-compiler"}, {}});
      },
      ThrowsMessage<DriverError>(HasSubstr("cannot run no-such-compiler")));
}

TEST(Compiler, ThatAbortsIsQuoted) {
  Compiler compiler(
      script(R"(printf 'noise\n25.0.7\0'; read -r size; echo no such chip >&2; kill -ABRT $$)"));
  EXPECT_EQ(compiler.version(), (MesaVersion{25, 0, 7}));
  // More than a socket holds, so that the end comes during the write.
  EXPECT_THAT([&] { compiler.compile(std::string(std::size_t{4} << 20, ' ')); },
              ThrowsMessage<DriverError>(AllOf(HasSubstr("Aborted"), HasSubstr("no such chip"))));
  EXPECT_THROW(compiler.compile(""), DriverError);
}

TEST(Compiler, GoesOnAfterARefusal) {
  Compiler compiler(
      script(R"(printf '1\0'; read -r; printf 'refused: line 3\0'; read -r; printf 'code\0')"));
  EXPECT_THAT([&] { compiler.compile(""); }, ThrowsMessage<InputError>(HasSubstr("line 3")));
  EXPECT_EQ(compiler.compile(""), "code");
}

TEST(Architectures, AreChosenByNameOrVendor) {
  const auto names = [](const std::vector<std::string>& words) {
    std::string all;
    for (const Architecture& it : choose_architectures(words)) all.append(it.name).append(" ");
    return all;
  };
  EXPECT_EQ(names({"amd"}), "RDNA2 RDNA3 GCN ");
  EXPECT_EQ(names({"Adreno 660", "mali,TURING", "nvidia"}), "Adreno-660 Mali-G57 Turing ");
  EXPECT_EQ(choose_architectures({"all"}).size(), kArchitectures.size());
  EXPECT_THAT([&] { names({"intel"}); }, ThrowsMessage<InputError>(HasSubstr("Mali-G57")));
  EXPECT_THROW(names({""}), InputError);
}

}  // namespace
}  // namespace hexcone::tests
