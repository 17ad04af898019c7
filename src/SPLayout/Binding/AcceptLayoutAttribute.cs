using System.Management.Automation;
using SPLayout.Layouts;

namespace SPLayout.Binding;

/// <summary>Binds a layout, also one that has crossed a job or remoting boundary. Null stays null.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class AcceptLayoutAttribute : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        const string Advice = "Give the result of an earlier Invoke-SPLayout, or of Import-SPGraph on the JSON of a layout.";
        try
        {
            return inputData is null ? null
                : Inputs.ToGraphOrLayout(inputData) as Layout ?? throw new ArgumentTransformationMetadataException($"A graph has no coordinates. {Advice}");
        }
        catch (SPLayoutException refusal)
        {
            throw new ArgumentTransformationMetadataException($"This is not a layout. {Advice}", refusal);
        }
    }
}
