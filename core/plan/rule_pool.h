#pragma once

#include <string>
#include <typeinfo>
#include <unordered_map>

#include "model/rule.h"

namespace rosterfront {

/// Makes each distinct rule once, since the search prepares people with the very same rules only once.
class RulePool {
public:
    template <class Kind, class... Arguments>
    RulePtr get(const Terms& terms, const Arguments&... arguments) {
        key_ = typeid(Kind).name();
        add(terms.strength, terms.weight, terms.inForce, terms.origin, terms.yields, arguments...);
        RulePtr& rule = rules_[key_];
        if (!rule) rule = std::make_shared<Kind>(terms, arguments...);
        return rule;
    }

private:
    template <class... Values>
    void add(const Values&... values) {
        (addOne(values), ...);
    }
    template <class Value>
    void addOne(const Value& value) {
        if constexpr (requires { value.has_value(); }) {
            add(value.has_value(), value.value_or(typename Value::value_type{}));
        } else if constexpr (requires { value.parts(); }) {
            std::apply([this](const auto&... parts) { this->add(parts...); }, value.parts());
        } else if constexpr (requires { value.data(); }) {
            add(value.size());
            for (const auto& element : value) add(element);
        } else {
            static_assert(std::has_unique_object_representations_v<Value> || std::is_same_v<Value, double>);
            key_.append(reinterpret_cast<const char*>(&value), sizeof value);
        }
    }

    std::string key_;
    std::unordered_map<std::string, RulePtr> rules_;
};

}  // namespace rosterfront
