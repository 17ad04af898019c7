using System.Collections.Specialized;
using System.Management.Automation;

namespace SPLayout.Binding;

/// <summary>Binds a custom object, such as ConvertFrom-Json makes, as an ordered dictionary of its properties.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class AcceptDictionaryAttribute : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        if (inputData is not PSObject { BaseObject: PSCustomObject } custom)
        {
            return inputData;
        }

        var dictionary = new OrderedDictionary();
        foreach (PSPropertyInfo property in custom.Properties)
        {
            dictionary.Add(property.Name, property.Value);
        }

        return dictionary;
    }
}
