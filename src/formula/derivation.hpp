#pragma once

#include "formula/tower.hpp"
#include "word/normal_form.hpp"

namespace morphic::formula {

/// Derives an exponentially growing word again and again, until a derived word is proved to repeat. That
/// happens for every aperiodic fixed point of a primitive morphism, under any coding. Otherwise the work may
/// run out. x_0 is the word with a letter 0 in front, and its own letters numbered from 1.
Tower derive_until_it_repeats(const NormalForm& form, Work& work);

}  // namespace morphic::formula
