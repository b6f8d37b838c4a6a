#version 460
// features: none
layout(local_size_x_id = 0) in;
layout(binding = 0) buffer Storage { uint n[]; };
void main() { n[gl_GlobalInvocationID.x] = gl_WorkGroupSize.x; }
