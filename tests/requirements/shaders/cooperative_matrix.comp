#version 460
// features: cooperativeMatrix vulkanMemoryModel
// vulkan: 1.3
// glslang: 15
#pragma use_vulkan_memory_model
#extension GL_KHR_cooperative_matrix : require
#extension GL_KHR_memory_scope_semantics : require
layout(local_size_x = 64) in;
layout(binding = 0) buffer Storage { float data[]; };
void main() {
    coopmat<float, gl_ScopeSubgroup, 8, 8, gl_MatrixUseAccumulator> sum;
    coopMatLoad(sum, data, 0, 8, gl_CooperativeMatrixLayoutRowMajor);
    coopMatStore(sum, data, 64, 8, gl_CooperativeMatrixLayoutRowMajor);
}
