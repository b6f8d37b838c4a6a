#version 460
// features: scalarBlockLayout
#extension GL_EXT_scalar_block_layout : require
layout(push_constant, scalar) uniform Push { vec2 a; vec3 b; };
layout(binding = 0) buffer Storage { float x; };
void main() { x = a.x + b.z; }
