#version 460
// features: none
// vulkan: 1.1
#extension GL_KHR_shader_subgroup_ballot : require
layout(binding = 0) buffer Storage { uint n; };
void main() { n = subgroupBroadcast(n, 1u); }
