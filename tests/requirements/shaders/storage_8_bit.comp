#version 460
// features: storageBuffer8BitAccess storagePushConstant8
// vulkan: 1.1
#extension GL_EXT_shader_8bit_storage : require
layout(push_constant) uniform Push { uint8_t from; };
layout(binding = 0) buffer Storage { uint8_t to[]; };
void main() { to[0] = uint8_t(uint(from) + 1u); }
