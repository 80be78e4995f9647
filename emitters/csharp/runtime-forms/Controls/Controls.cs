namespace VbRuntime;

/// <summary>The controls of a form or user control.</summary>
public sealed class Controls : VbEnumerable
{
    private readonly DesignedControl owner;
    private readonly Func<IEnumerable<Control>> members;

    internal Controls(DesignedControl owner, Func<IEnumerable<Control>> members) =>
        (this.owner, this.members) = (owner, members);

    /// <summary>A control and its extender are one object here, so either setting gives the same controls.</summary>
    public int ParentControlsType { get; set; } = 1;

    public int Count => members().Count();

    /// <summary>The name of a control array gives the array, which only a late-bound call can take.</summary>
    [VbHidden]
    public Control this[Variant index] =>
        Find(index) as Control ?? throw Vb.Unsupported("a control array, by name, from a Controls collection");

    [VbDefault, VbGet("Item")]
    public object Find(Variant index)
    {
        if (Vb.OperandOf(index).Subtype != Subtype.String)
            return members().ElementAtOrDefault(Vb.CLng(index)) ?? throw new VbError(9);
        var name = Vb.CStr(index);
        var control = Named(name) ?? throw new VbError(730, $"Control '{name}' not found");
        return control.ControlArray ?? (object)control;
    }

    public Control Add(string progId, string name, object? container = null)
    {
        if (Named(name) is not null)
            throw new VbError(727, $"There is already a control with the name '{name}'");
        var className = progId[(progId.IndexOf('.') + 1)..];
        var home = progId.StartsWith("VB.", StringComparison.OrdinalIgnoreCase) ? typeof(Control) : owner.GetType();
        var type = home.Assembly.GetExportedTypes()
            .Where(each => !each.IsAbstract && each.IsSubclassOf(typeof(Control)) && !each.IsAssignableTo(typeof(Form)))
            .FirstOrDefault(each => Reflected.KeyOf(Reflected.NameOf(each)) == Reflected.KeyOf(className));
        var control = (Control)Activator.CreateInstance(type ?? throw Vb.Unsupported($"Controls.Add of {progId}"))!;
        if (control is PlacedControl placed and not UserControl)
            placed.Bounds = new(0, 0, 1215, 495);
        (control as PlacedControl)?.Visible = false;
        (control as LineControl)?.Visible = false;
        owner.Adopt(control, name, Vb.Cast<Control>(container));
        control.Native.TabIndex = owner.Members.Count;
        control.Start();
        return control;
    }

    public void Remove(Variant control) =>
        owner.Discard(control.Subtype == Subtype.Object ? Vb.Required(Vb.Cast<Control>(control)) : this[control]);

    protected override IEnumerable<Variant> Elements() => [.. members().Select(Variant.Of)];

    private Control? Named(string name) =>
        members().FirstOrDefault(each => each.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}
