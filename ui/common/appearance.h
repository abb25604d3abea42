#pragma once

namespace rosterfront {

enum class Appearance { System, Light, Dark };
/// Sets the style and the palette of the whole application.
void applyAppearance(Appearance appearance);

}  // namespace rosterfront
