#version 460
// features: scalarBlockLayout
#extension GL_EXT_scalar_block_layout : require
layout(binding = 0, scalar) buffer Storage { vec3 v[]; };
void main() { v[1] = v[0]; }
