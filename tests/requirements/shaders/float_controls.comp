#version 460
// features: none
// vulkan: 1.2
#extension GL_EXT_spirv_intrinsics : require
spirv_execution_mode(capabilities = [4464], 4459, 32); // DenormPreserve
void main() {}
