#version 460
// features: subgroupBroadcastDynamicId
// vulkan: 1.2
#extension GL_KHR_shader_subgroup_ballot : require
layout(binding = 0) buffer Storage { uint n, id; };
void main() { n = subgroupBroadcast(n, id); }
