//! Bevy's reflection. Each of the four types is a tuple struct of the number that it holds.
//!
//! The impls are written out, since derived ones would ask a kind for a `TypePath`, and would apply
//! any tuple struct of one float to a length, a mass among them.

use crate::engine::algebra::Home;
use crate::engine::character::{Character, Vector};
use crate::engine::kind::{Kind, System};
use crate::engine::origin::Origin;
use crate::engine::value::{Shape, Value};
use crate::in_unit::InUnit;
use crate::level::Level;
use crate::point::Point;
use crate::quantity::Quantity;
use crate::unit::Unit;
use crate::unit::log_scale::LevelUnit;
use ::bevy_reflect::{ApplyError, PartialReflect, TypePath};
use alloc::format;
use alloc::string::{String, ToString};

/// Scenes store type paths. So these are made of what the tables declare, and not of `type_name`,
/// which changes with the compiler and with our modules.
#[derive(Clone, Copy)]
pub(crate) enum Path {
    Full,
    Short,
}

impl Path {
    /// `Si::Mass`, or `Si::(m*kg)` for a dimension with no name.
    fn of_kind<K: Kind>(self) -> String {
        let name = K::NAME.map_or_else(|| format!("({})", K::DIMENSION), str::to_string);
        match self {
            Self::Full => format!("{}::{name}", Home::<K>::INFO.name),
            Self::Short => name,
        }
    }

    fn of_character<K: Character, V: Value<K>>(self) -> String {
        let kind = self.of_kind::<K::Scalar>();
        match V::__SHAPE {
            Shape::Single => kind,
            Shape::Row(_) => format!("Vector<{kind}>"),
            Shape::Square(_) => format!("Tensor<{kind}>"),
        }
    }

    /// An origin or a unit, which only its kind ties to a system.
    pub(crate) fn of_name<K: Kind>(self, name: impl ToString) -> String {
        match self {
            Self::Full => format!("{} of {}", name.to_string(), self.of_kind::<K>()),
            Self::Short => name.to_string(),
        }
    }

    pub(crate) fn of_type<V: TypePath>(self, name: &str, parameter: &str) -> String {
        match self {
            Self::Full => format!("units_core::{name}<{parameter}, {}>", V::type_path()),
            Self::Short => format!("{name}<{parameter}, {}>", V::short_type_path()),
        }
    }
}

/// The number in `other`, if that is a `T`, stands for one, or is a tuple struct of one field that
/// stands for no type.
pub(crate) fn number_in<T: TypePath>(
    other: &dyn PartialReflect,
) -> Result<&dyn PartialReflect, ApplyError> {
    let represented = other.get_represented_type_info();
    if let Some(info) = represented.filter(|info| !info.is::<T>()) {
        let from_type = info.type_path().into();
        return Err(ApplyError::MismatchedTypes { from_type, to_type: T::type_path().into() });
    }
    let fields = other.reflect_ref().as_tuple_struct()?;
    match (fields.field(0), fields.field_len()) {
        (Some(number), 1) => Ok(number),
        (_, from_size) => Err(ApplyError::DifferentSize { from_size, to_size: 1 }),
    }
}

/// Reflects types that have a field `value` and a `raw`. The closure spells their first parameter.
macro_rules! reflect {
    ($([$($generics:tt)*] $name:ident<$first:ty>, |$path:ident| $parameter:expr;)*) => { const _: () = {
        use $crate::interop::bevy_reflect::{Path, number_in};
        use ::bevy_reflect::tuple_struct::{TupleStruct, TupleStructFieldIter, TupleStructInfo};
        use ::bevy_reflect::utility::{GenericTypeInfoCell, GenericTypePathCell, reflect_hasher};
        use ::bevy_reflect::{
            ApplyError, FromReflect, GetTypeRegistration, PartialReflect, Reflect, ReflectCloneError,
            ReflectFromPtr, ReflectFromReflect, ReflectMut, ReflectOwned, ReflectRef, Reflectable,
            TypeInfo, TypePath, TypeRegistration, TypeRegistry, Typed, UnnamedField,
        };
        use alloc::boxed::Box;
        use core::any::{Any, TypeId};
        use core::cmp::Ordering;
        use core::hash::{Hash, Hasher};
    $(
        impl<$($generics)*> TypePath for $name<$first, V>
        where
            V: TypePath,
        {
            fn type_path() -> &'static str {
                static PATHS: GenericTypePathCell = GenericTypePathCell::new();
                let $path = Path::Full;
                PATHS.get_or_insert::<Self, _>(|| $path.of_type::<V>(stringify!($name), &$parameter))
            }

            fn short_type_path() -> &'static str {
                static PATHS: GenericTypePathCell = GenericTypePathCell::new();
                let $path = Path::Short;
                PATHS.get_or_insert::<Self, _>(|| $path.of_type::<V>(stringify!($name), &$parameter))
            }

            fn type_ident() -> Option<&'static str> {
                Some(stringify!($name))
            }

            fn crate_name() -> Option<&'static str> {
                Some("units_core")
            }

            fn module_path() -> Option<&'static str> {
                Some("units_core")
            }
        }

        impl<$($generics)*> Typed for $name<$first, V>
        where
            V: Reflectable,
        {
            fn type_info() -> &'static TypeInfo {
                static INFOS: GenericTypeInfoCell = GenericTypeInfoCell::new();
                INFOS.get_or_insert::<Self, _>(|| {
                    TypeInfo::TupleStruct(TupleStructInfo::new::<Self>(&[UnnamedField::new::<V>(0)]))
                })
            }
        }

        impl<$($generics)*> GetTypeRegistration for $name<$first, V>
        where
            V: Reflectable + FromReflect,
        {
            fn get_type_registration() -> TypeRegistration {
                let mut registration = TypeRegistration::of::<Self>();
                registration.register_type_data::<ReflectFromPtr, Self>();
                registration.register_type_data::<ReflectFromReflect, Self>();
                registration
            }

            fn register_type_dependencies(registry: &mut TypeRegistry) {
                registry.register::<V>();
            }
        }

        impl<$($generics)*> FromReflect for $name<$first, V>
        where
            V: Reflectable + FromReflect,
        {
            fn from_reflect(other: &dyn PartialReflect) -> Option<Self> {
                V::from_reflect(number_in::<Self>(other).ok()?).map(Self::raw)
            }
        }

        impl<$($generics)*> TupleStruct for $name<$first, V>
        where
            V: Reflectable,
        {
            fn field(&self, index: usize) -> Option<&dyn PartialReflect> {
                (index == 0).then_some(&self.value)
            }

            fn field_mut(&mut self, index: usize) -> Option<&mut dyn PartialReflect> {
                (index == 0).then_some(&mut self.value)
            }

            fn field_len(&self) -> usize {
                1
            }

            fn iter_fields(&self) -> TupleStructFieldIter<'_> {
                TupleStructFieldIter::new(self)
            }
        }

        impl<$($generics)*> PartialReflect for $name<$first, V>
        where
            V: Reflectable,
        {
            fn get_represented_type_info(&self) -> Option<&'static TypeInfo> {
                Some(Self::type_info())
            }

            fn into_partial_reflect(self: Box<Self>) -> Box<dyn PartialReflect> {
                self
            }

            fn as_partial_reflect(&self) -> &dyn PartialReflect {
                self
            }

            fn as_partial_reflect_mut(&mut self) -> &mut dyn PartialReflect {
                self
            }

            fn try_into_reflect(self: Box<Self>) -> Result<Box<dyn Reflect>, Box<dyn PartialReflect>> {
                Ok(self)
            }

            fn try_as_reflect(&self) -> Option<&dyn Reflect> {
                Some(self)
            }

            fn try_as_reflect_mut(&mut self) -> Option<&mut dyn Reflect> {
                Some(self)
            }

            fn try_apply(&mut self, other: &dyn PartialReflect) -> Result<(), ApplyError> {
                self.value.try_apply(number_in::<Self>(other)?)
            }

            fn reflect_ref(&self) -> ReflectRef<'_> {
                ReflectRef::TupleStruct(self)
            }

            fn reflect_mut(&mut self) -> ReflectMut<'_> {
                ReflectMut::TupleStruct(self)
            }

            fn reflect_owned(self: Box<Self>) -> ReflectOwned {
                ReflectOwned::TupleStruct(self)
            }

            fn reflect_clone(&self) -> Result<Box<dyn Reflect>, ReflectCloneError> {
                Ok(Box::new(Self::raw(self.value.reflect_clone_and_take()?)))
            }

            fn reflect_hash(&self) -> Option<u64> {
                let mut hasher = reflect_hasher();
                (TypeId::of::<Self>(), self.value.reflect_hash()?).hash(&mut hasher);
                Some(hasher.finish())
            }

            fn reflect_partial_eq(&self, other: &dyn PartialReflect) -> Option<bool> {
                let number = number_in::<Self>(other);
                number.map_or(Some(false), |number| self.value.reflect_partial_eq(number))
            }

            fn reflect_partial_cmp(&self, other: &dyn PartialReflect) -> Option<Ordering> {
                // As with `<`, what has a direction has no order.
                let ReflectRef::Opaque(_) = self.value.reflect_ref() else { return None };
                self.value.reflect_partial_cmp(number_in::<Self>(other).ok()?)
            }
        }

        impl<$($generics)*> Reflect for $name<$first, V>
        where
            V: Reflectable,
        {
            fn into_any(self: Box<Self>) -> Box<dyn Any> {
                self
            }

            fn as_any(&self) -> &dyn Any {
                self
            }

            fn as_any_mut(&mut self) -> &mut dyn Any {
                self
            }

            fn into_reflect(self: Box<Self>) -> Box<dyn Reflect> {
                self
            }

            fn as_reflect(&self) -> &dyn Reflect {
                self
            }

            fn as_reflect_mut(&mut self) -> &mut dyn Reflect {
                self
            }

            fn set(&mut self, other: Box<dyn Reflect>) -> Result<(), Box<dyn Reflect>> {
                *self = other.take()?;
                Ok(())
            }
        }
    )* }; };
}
#[cfg(feature = "frames")]
pub(crate) use reflect;

reflect! {
    [K: Character, V: Value<K>] Quantity<K>, |path| path.of_character::<K, V>();
    [O: Origin, V] Point<O>, |path| path.of_name::<O::Kind>(O::NAME);
    [O: Origin, V] Point<Vector<O>>, |path| format!("Vector<{}>", path.of_name::<O::Kind>(O::NAME));
    [U: Unit, V] InUnit<U>, |path| path.of_name::<U::Kind>(U::default());
    [U: LevelUnit, V] Level<U>, |path| path.of_name::<U::Kind>(U::default());
}
