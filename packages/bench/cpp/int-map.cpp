// Set, hit and miss, as in src/rows/primitive-maps.ts.
#include <boost/unordered/unordered_flat_map.hpp>

#include "contestant.hpp"

using Map = boost::unordered_flat_map<int32_t, int32_t>;

static Map fill(const std::vector<int32_t>& keys) {
  Map map;
  for (size_t i = 0; i < keys.size(); i++) map.insert_or_assign(keys[i], i & 127);
  return map;
}

static int64_t sumFound(const Map& map, const std::vector<int32_t>& keys) {
  int64_t sum = 0;
  for (int32_t key : keys) {
    auto found = map.find(key);
    sum += found == map.end() ? -1 : found->second;
  }
  return sum;
}

int main(int, char** argv) {
  Contestant contestant(argv);
  auto keys = contestant.read<int32_t>("keys");
  auto hits = contestant.read<int32_t>("hits");
  auto misses = contestant.read<int32_t>("misses");
  Map map;
  int64_t sum = 0;
  auto lastSum = [&] { return std::to_string(sum); };
  contestant.add({"set", nullptr, [&] { map = fill(keys); }, [&] { return std::to_string(map.size()); }});
  contestant.add({"hit", nullptr, [&] { sum = sumFound(map, hits); }, lastSum});
  contestant.add({"miss", nullptr, [&] { sum = sumFound(map, misses); }, lastSum});
  contestant.serve();
}
