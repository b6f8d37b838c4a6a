#version 460
// features: vertexPipelineStoresAndAtomics
layout(binding = 0) buffer Storage { uint count; };
void tally() { atomicAdd(count, 1u); }
void main() { tally(); gl_Position = vec4(0.0); }
