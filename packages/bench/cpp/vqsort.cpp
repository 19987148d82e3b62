// Highway's vqsort, on a fresh copy of the same numbers each round. It picks the widest vectors that the CPU has.
#include <hwy/contrib/sort/vqsort.h>

#include <memory>

#include "contestant.hpp"

template <typename T>
static void addSort(Contestant& contestant, const hwy::Sorter& sort, const std::string& name) {
  auto work = std::make_shared<std::vector<T>>();
  contestant.add({name,
                  [work, input = contestant.read<T>(name)] { *work = input; },
                  [work, &sort] { sort(work->data(), work->size(), hwy::SortAscending()); },
                  [work] { return fingerprint(*work); }});
}

int main(int, char** argv) {
  Contestant contestant(argv);
  hwy::Sorter sort;
  addSort<int32_t>(contestant, sort, "int32");
  addSort<int64_t>(contestant, sort, "int64");
  addSort<double>(contestant, sort, "double");
  contestant.serve();
}
