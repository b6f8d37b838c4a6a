#version 460
// features: none
layout(binding = 0) buffer Storage { uint n; };
void main() { atomicAdd(n, 1u); }
