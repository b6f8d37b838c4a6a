//! The rules on where and when a command may be called.

use super::{Rules, Since};
use crate::registry::{Field, Function};
use crate::side::docs::markdown::{escape, series};

fn queue_kinds(function: &Function) -> String {
    series(&function.queues.iter().map(|queue| escape(queue)).collect::<Vec<_>>(), "or")
}

impl Rules<'_> {
    pub(super) fn of_command(&mut self, function: &Function) {
        self.of_fields(self.fields);
        let registry = self.docs.registry;
        let Some(first) = self.fields.first() else { return };
        let acts_on = |handle: &str| registry.is_named(&first.ty, handle);
        let starts_with = |verb: &str| registry[self.id].name.starts_with(verb);
        if acts_on("VkCommandBuffer") && starts_with("vkCmd") {
            self.of_command_buffer(function, first);
            self.of_scopes(function);
        } else if acts_on("VkQueue") && !function.queues.is_empty() {
            let (queue, kinds) = (self.name(first), queue_kinds(function));
            self.add(&["queuetype"], format!("{queue} **must** support {kinds} operations."));
        } else if acts_on("VkDevice")
            && (starts_with("vkCreate") || starts_with("vkAllocate"))
            && !function.allows_no_queues
            && self.is_published(Since::QueueCount)
        {
            let text = format!("{} **must** have at least one queue.", self.name(first));
            self.add(&[&first.name, "queuecount"], text);
        }
        self.of_handles();
    }

    fn of_command_buffer(&mut self, function: &Function, buffer: &Field) {
        let (name, kinds) = (self.name(buffer), queue_kinds(function));
        self.add(&[&buffer.name, "recording"], format!("{name} **must** be recording."));
        let text = format!("The pool of {name} **must** be for a queue with {kinds} operations.");
        self.add(&[&buffer.name, "cmdpool"], text);
        if let [level] = &function.buffer_levels[..] {
            let text = format!("{name} **must** be a {} command buffer.", escape(level));
            self.add(&["bufferlevel"], text);
        }
    }

    fn of_scopes(&mut self, function: &Function) {
        let has_video = self.docs.registry.find("vkCmdBeginVideoCodingKHR").is_some();
        let video_coding = function.video_coding.as_deref().or(has_video.then_some("outside"));
        for (suffix, scope, allowed) in [
            ("renderpass", "a render pass", function.render_pass.as_deref()),
            ("videocoding", "a video coding scope", video_coding),
        ] {
            if let Some(side @ ("inside" | "outside")) = allowed {
                self.add(&[suffix], format!("The command **must** be recorded {side} {scope}."));
            }
        }
        let does_work = |task: &String| matches!(task.as_str(), "action" | "synchronization");
        if function.tasks.iter().any(does_work) && self.is_published(Since::Suspended) {
            let text = "The command **must not** be recorded while a render pass is suspended.";
            self.add(&["suspended"], text.into());
        }
    }
}
