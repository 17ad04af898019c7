using System.Management.Automation;

namespace SPLayout.Binding;

/// <summary>Refuses, when it is bound, a value that <see cref="EdgeOrder"/> does not take.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class ValidateEdgeOrderAttribute : ValidateArgumentsAttribute
{
    protected override void Validate(object arguments, EngineIntrinsics engineIntrinsics) => EdgeOrder.From(arguments);
}
