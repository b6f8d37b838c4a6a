#version 460
// features: none
layout(constant_id = 0) const int INDEX = 0;
layout(binding = 0) buffer Storage { uint n[4]; } buffers[2];
void main() { buffers[INDEX + 1].n[gl_WorkGroupID.x] = buffers[0].n[0]; }
