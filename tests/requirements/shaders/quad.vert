#version 460
// features: none
// vulkan: 1.1
#extension GL_KHR_shader_subgroup_quad : require
void main() { gl_Position = vec4(subgroupQuadSwapHorizontal(gl_VertexIndex)); }
