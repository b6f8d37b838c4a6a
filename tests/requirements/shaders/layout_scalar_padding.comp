#version 460
// features: scalarBlockLayout
#extension GL_EXT_scalar_block_layout : require
struct Inner { vec2 a; float b; };
layout(binding = 0, scalar) buffer Storage { Inner inner; float after; };
void main() { after = inner.b; }
