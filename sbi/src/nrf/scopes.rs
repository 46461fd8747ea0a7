//! The OAuth2 scopes of Ngmlc_Location's single operations, which a profile lists in `allowedOperationsPerNfType` and
//! `allowedOperationsPerNfInstance`.

use ngmlc_api::plumbing::{Operation, OperationInfo, OperationVisitor, visit_operations};

struct Operations(Vec<OperationInfo>);

impl OperationVisitor for Operations {
    fn visit<O: Operation>(&mut self) {
        self.0.push(O::INFO);
    }
}

/// The path and the scope of each operation that has a scope of its own.
pub(super) fn operation_scopes() -> impl Iterator<Item = (&'static str, &'static str)> {
    let mut operations = Operations(Vec::new());
    visit_operations(&mut operations);
    operations.0.into_iter().filter_map(|operation| Some((operation.path, operation.scope?)))
}
