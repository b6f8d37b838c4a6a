//! Decides how a wrapper converts its command's result.

use super::Rules;
use crate::lower::exceptions::Exception;
use crate::lower::{names, Length, Outcome, Param, Role};
use crate::registry::{Field, Kind, Level};

impl Rules<'_> {
    fn has_code(&self, name: &str) -> bool {
        self.function.success_codes.iter().any(|&code| {
            self.lowering.registry[code].name == name && self.lowering.selection.items[code]
        })
    }

    pub(super) fn outcome(&self, level: Level) -> Outcome {
        let (lowering, function) = (self.lowering, self.function);
        if !self.returns("VkResult") {
            let is_bool = function.result.is_plain() && lowering.is_bool(&function.result);
            return match lowering.result_ty(&function.result) {
                None => Outcome::Nothing,
                Some(_) if is_bool => Outcome::Bool,
                Some(ty) => Outcome::Value(ty),
            };
        }
        let is_list = self.params.iter().any(|param| param.role == Role::ListCount);
        let code = |name: &str| name.trim_start_matches("VK_").to_owned();
        let flagged = |yes: &str, no: &str| {
            (self.has_code(yes) && self.has_code(no) && !is_list)
                .then(|| Outcome::Flagged { yes: code(yes), no: code(no) })
        };
        let is_status =
            names::of_wrapper_without_suffix(lowering.registry, self.c_name).ends_with("_status");
        let makes_handles = |(param, source): (&Param, &Field)| {
            matches!(param.role, Role::OutputVec(Length::OfSlice(_)))
                && matches!(lowering.registry.kind(source.ty.base), Kind::Handle(_))
        };
        match self.exception {
            Some(Exception::Loads) if level == Level::Global => Outcome::Loaded(Level::Instance),
            Some(Exception::Loads) => Outcome::Loaded(Level::Device),
            Some(Exception::Queued) if is_list => Outcome::Queued,
            Some(Exception::PlainResult | Exception::AllOrNothing) => Outcome::Checked,
            _ if self.params.iter().zip(&function.params).any(makes_handles) => Outcome::Partial,
            _ => flagged("VK_SUBOPTIMAL_KHR", "VK_SUCCESS")
                .or_else(|| flagged("VK_EVENT_SET", "VK_EVENT_RESET"))
                .or_else(|| flagged("VK_SUCCESS", "VK_NOT_READY").filter(|_| is_status))
                .unwrap_or(Outcome::Checked),
        }
    }
}
