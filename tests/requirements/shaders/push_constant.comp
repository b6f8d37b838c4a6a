#version 460
// features: none
layout(binding = 0) buffer Storage { uint n; };
layout(push_constant) uniform Push { uint value; };
void main() { n = value; }
