#version 460
// features: shaderMaximalReconvergence
// vulkan: 1.1
// glslang: 15
#extension GL_EXT_maximal_reconvergence : require
void main() [[maximally_reconverges]] {}
