#version 460
// features: workgroupMemoryExplicitLayout workgroupMemoryExplicitLayoutScalarBlockLayout
// vulkan: 1.2
#extension GL_EXT_shared_memory_block : require
#extension GL_EXT_scalar_block_layout : require
layout(scalar) shared Block { vec3 v[4]; };
void main() { v[1] = vec3(1.0); }
