#version 460
// features: bufferDeviceAddress scalarBlockLayout
// vulkan: 1.2
#extension GL_EXT_buffer_reference : require
#extension GL_EXT_scalar_block_layout : require
layout(buffer_reference) buffer Node;
layout(buffer_reference, scalar) buffer Node { Node next; vec3 points[2]; };
layout(push_constant) uniform Push { Node head; };
void main() { head.next.points[1] = vec3(1.0); }
