#version 460
// features: scalarBlockLayout
#extension GL_EXT_scalar_block_layout : require
struct Inner { float a; vec2 b; };
layout(binding = 0, scalar) buffer Storage { vec2 first; Inner inner; };
void main() { first = inner.b; }
