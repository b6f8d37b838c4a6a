#version 460
// features: shaderSubgroupUniformControlFlow
// vulkan: 1.1
#extension GL_EXT_subgroup_uniform_control_flow : require
void main() [[subgroup_uniform_control_flow]] {}
