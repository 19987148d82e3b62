// A C++ contestant's end of src/harness/protocol.ts: read the arrays, add the steps, then serve.
#pragma once

#include <chrono>
#include <cstdint>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <functional>
#include <iostream>
#include <string>
#include <type_traits>
#include <vector>

// Equal to `fingerprint` in protocol.ts, for arrays without NaN and -0.
template <typename T>
std::string fingerprint(const std::vector<T>& array) {
  uint32_t hash = 1;
  for (T element : array) {
    bool small = element >= INT32_MIN && element <= INT32_MAX;
    if (!std::is_same_v<T, int64_t> && small && static_cast<int32_t>(element) == element) {
      hash = hash * 31 + static_cast<int32_t>(element);
    } else {
      uint32_t words[2] = {};
      std::memcpy(words, &element, sizeof element);
      hash = (hash * 31 + words[0]) * 31 + words[1];
    }
  }
  return std::to_string(array.size()) + " elements, hash " + std::to_string(static_cast<int32_t>(hash));
}

class Contestant {
 public:
  // Only `run` is timed.
  struct Step {
    std::string name;
    std::function<void()> before, run;
    std::function<std::string()> answer;
  };

  explicit Contestant(char** argv) : inputs_(argv[1]), size_(std::stod(argv[2])) {}

  // The array that the row file passed under this name.
  template <typename T>
  std::vector<T> read(const std::string& name) const {
    std::vector<T> array(std::filesystem::file_size(inputs_ / name) / sizeof(T));
    std::ifstream(inputs_ / name, std::ios::binary).read(reinterpret_cast<char*>(array.data()), array.size() * sizeof(T));
    return array;
  }

  void add(Step step) { steps_.push_back(std::move(step)); }

  void serve() const {
    const std::string field = "\"milliseconds\":";
    for (std::string line; std::getline(std::cin, line);) {
      size_t at = line.find(field);
      std::string sample = at == std::string::npos ? "" : time(std::stol(line.substr(at + field.size())));
      std::cout << "@reply {\"value\":{" << sample << "}}" << std::endl;
    }
  }

 private:
  using Clock = std::chrono::steady_clock;

  std::string time(long milliseconds) const {
    std::vector<std::chrono::duration<double, std::nano>> totals(steps_.size());
    std::vector<std::string> answers;
    auto end = Clock::now() + std::chrono::milliseconds(milliseconds);
    int rounds = 0;
    do {
      for (size_t i = 0; i < steps_.size(); i++) {
        if (steps_[i].before) steps_[i].before();
        auto start = Clock::now();
        steps_[i].run();
        totals[i] += Clock::now() - start;
        if (rounds == 0) answers.push_back(steps_[i].answer());
      }
      rounds++;
    } while (Clock::now() < end);

    std::string sample;
    for (size_t i = 0; i < steps_.size(); i++) {
      std::string value = std::to_string(totals[i].count() / rounds / size_);
      sample += (i == 0 ? "\"" : ",\"") + steps_[i].name + "\":{\"value\":" + value + ",\"answer\":\"" + answers[i] + "\"}";
    }
    return sample;
  }

  std::filesystem::path inputs_;
  double size_;
  std::vector<Step> steps_;
};
